% Schedule each home fixture in a round; a team plays once per round.
round(1..3).
fixture(owls,bees). fixture(owls,rams). fixture(foxes,owls).
fixture(bees,rams). fixture(bees,foxes). fixture(rams,foxes).
ground_closed(owls,1). ground_closed(owls,2).
1 { play(H,A,R) : round(R), not ground_closed(H,R) } 1 :- fixture(H,A).
meets(H,A,R) :- play(H,A,R).
meets(A,H,R) :- play(H,A,R).
:- meets(T,A,R), meets(T,B,R), A < B.
#show play/3.
