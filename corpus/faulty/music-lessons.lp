child(abe;bel;cam;dia).
instrument(flute;cello;piano;drums).
hour(1..4).
{ lesson(C,I,H) : instrument(I), hour(H) } = 1 :- child(C).
{ I1=I2; H1=H2 } = 0 :- lesson(C1,I1,H1), lesson(C2,I2,H2), C1 != C2.
I = (flute;cello) :- lesson(abe,I,H).
H1 = H2+1 :- lesson(_,piano,H1), lesson(bel,_,H2).
H = (1;4) :- lesson(C,drums,H).
H = 3 :- lesson(cam,I,H).
I != flute :- lesson(C,I,H), H = 2.
#show lesson/3.
