owner(ali;bree;cory;dana).
breed(pug;collie;boxer;husky).
score(6..9).
1 { entry(O,B,S) : breed(B), score(S) } 1 :- owner(O).
:- entry(O1,B,_), entry(O2,B,_), O1 != O2.
:- entry(O1,_,S), entry(O2,_,S), O1 != O2.
:- not entry(_,8,pug).
:- entry(ali,_,S), entry(_,boxer,T), S != T+2.
:- not entry(cory,_,husky).
:- entry(bree,_,S), entry(dana,_,T), S < T.
:- not entry(dana,6,_).
#show entry/3.
