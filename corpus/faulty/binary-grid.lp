n(1..6).
bit(0;1).
fixed(1,1,0).
fixed(1,2,0).
fixed(3,4,1).
fixed(4,4,1).
1{x(R,C,B):bit(B)}1:-n(R),n(C).
:-fixed(R,C,B),not x(R,C,B).
:-x(R,C,B),x(R,C+1..C+2,B).
:-x(R,C,B),x(R+1..R+2,C,B).
:-n(R),not 3{x(R,C,1):n(C)}3.
:-n(C),not 3{x(R,C,1):n(R)}3.
#show x/3.
