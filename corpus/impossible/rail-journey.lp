% Find trains from the origin to the destination, allowing time to change.
train(t1,a,b,10,30). train(t2,a,d,5,25). train(t3,b,c,25,40).
train(t4,d,c,45,75). train(t5,b,c,55,70).
origin(a,0). due(c,60).
change(5).
{ ride(T) } :- train(T,_,_,_,_).
ready(S,M) :- origin(S,M).
boarded(T) :- ride(T), train(T,S,_,D,_), ready(S,M), M <= D.
arrive(S,A) :- boarded(T), train(T,_,S,_,A).
ready(S,A+C) :- arrive(S,A), change(C).
on_time :- due(S,L), arrive(S,A), A <= L.
:- ride(T), not boarded(T).
:- not on_time.
#show ride/1.
