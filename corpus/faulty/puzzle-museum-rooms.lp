% Three paintings by different painters hang in different rooms.
painting("Dawn";"Harbour";"Orchard").
painter("Voss";"Reyes";"Lund").
room(1..3).
{ hang(T,A,R) : painter(A), room(R) } = 1 :- painting(T).
:- hang(T1,A,_), hang(T2,A,_), T1 != T2.
:- hang(T1,_,R), hang(T2,_,R), T1 != T2.
% Harbour is either by Voss or in room 3.
A = "Voss" :- hang("Harbour",A,R).
R = 3 :- hang("Harbour",A,R).
% The Voss is in room 1.
R = 1 :- hang(_,"Voss",R).
% Dawn is by Lund.
A = "Lund" :- hang("Dawn",A,_).
#show hang/3.
