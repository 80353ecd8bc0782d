% Load all furniture on the vans within their payloads.
payload(v1,100). payload(v2,100).
weight(sofa,60).
weight(piano,70).
weight(wardrobe,55).
weight(lamp,5).
item(I) :- weight(I,_).
van(V) :- payload(V,_).
1 { load(I,V) : van(V) } 1 :- item(I).
:- payload(V,P), #sum { W,I : load(I,V), weight(I,W) } > P.
#show load/2.
