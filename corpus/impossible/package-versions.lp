% Install the requested packages with dependencies in the allowed version ranges.
version(app,1). version(web,1..2). version(db,1). version(ssl,1..3).
request(app).
depends(app,1,web,1,2). depends(app,1,db,1,1).
depends(web,1,ssl,2,2). depends(web,2,ssl,2,3).
depends(db,1,ssl,1,1).
needed(P) :- request(P).
needed(Q) :- install(P,V), depends(P,V,Q,_,_).
1 { install(P,V) : version(P,V) } 1 :- needed(P).
:- install(P,V), depends(P,V,Q,Lo,_), install(Q,W), W < Lo.
:- install(P,V), depends(P,V,Q,_,Hi), install(Q,W), W > Hi.
#show install/2.
