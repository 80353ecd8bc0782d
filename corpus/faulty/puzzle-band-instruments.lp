% Three musicians of different ages play different instruments.
musician("Bo";"Cat";"Dev").
instrument("bass";"drums";"sax").
age(21;24;27).
{ plays(M,I,A) : instrument(I), age(A) } = 1 :- musician(M).
{ I1=I2; A1=A2 } = 0 :- plays(M1,I1,A1), plays(M2,I2,A2), M1 != M2.
% Bo is neither the drummer nor 21.
{ I = "drums"; A = 21 } = 1 :- plays("Bo",I,A).
% The drummer is three years younger than the bassist.
A1 = A2-3 :- plays(_,"drums",A1), plays(_,"bass",A2).
% The saxophonist is the oldest.
A = 27 :- plays(_,"sax",A).
% Dev plays the bass.
I = "bass" :- plays("Dev",I,_).
#show plays/3.
