% Put one engineer on call each week, never two weeks running.
engineer(e1;e2;e3).
week(1..6).
holiday(e1,3). holiday(e1,4). holiday(e2,3). holiday(e2,4). holiday(e3,6).
max_weeks(3).
available(E,W) :- engineer(E), week(W), not holiday(E,W).
{ on_call(E,W) : available(E,W) } = 1 :- week(W).
:- on_call(E,W), on_call(E,W+1).
:- engineer(E), max_weeks(M), not { on_call(E,W) : week(W) } M.
#show on_call/2.
