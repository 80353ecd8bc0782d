% Explain the observed output by at most one broken gate.
inverter(g1,a,b). inverter(g2,b,c).
wire(a;b;c). bit(0;1).
observed(a,1). observed(c,0).
gate(G) :- inverter(G,_,_).
{ broken(G) : gate(G) } 1.
signal(a,V) :- observed(a,V).
signal(O,1-V) :- inverter(G,I,O), signal(I,V).
1 { signal(O,V) : bit(V) } 1 :- inverter(G,_,O), broken(G).
:- observed(W,V), not signal(W,V).
#show broken/1.
