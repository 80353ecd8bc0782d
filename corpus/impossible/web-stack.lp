version(blog,1;shop,1;orm,2;orm,3;ssl,1;ssl,3;mailer,4;theme,1).
wanted(blog).
wanted(shop).
wanted(theme).
depends(blog,1,orm,3,3).
depends(shop,1,mailer,4,4).
depends(orm,3,ssl,3,3).
depends(orm,2,ssl,1,3).
depends(mailer,4,ssl,1,1).
needed(P) :- wanted(P).
needed(Q) :- installed(P,V), depends(P,V,Q,_,_).
{ installed(P,V) : version(P,V) } = 1 :- needed(P).
:- installed(P,V), depends(P,V,Q,Lo,Hi), installed(Q,W), W < Lo.
:- installed(P,V), depends(P,V,Q,Lo,Hi), installed(Q,W), W > Hi.
#show installed/2.
