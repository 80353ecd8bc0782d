student(amy;bob;eve;joe).
piece(bowl;jug;mug;vase).
week(1;2;3;4).
{match(S,P,W): piece(P), week(W)}=1 :- student(S).
{S1=S2; P1=P2; W1=W2}=0 :- match(S1,P1,W1), match(S2,P2,W2).
W=3 :- match(S,P,W), P=jug.
W1=W2+2 :- match(S1,P1,W1), match(S2,P2,W2), S1=amy, P2=bowl.
{P=mug; W=1}=1 :- match(S,P,W), S=bob.
S!=joe :- match(S,P,W), P=vase.
W1<W2 :- match(S1,P1,W1), match(S2,P2,W2), S1=eve, S2=joe.
#show match/3.
