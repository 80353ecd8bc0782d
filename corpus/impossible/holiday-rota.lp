doctor(ali;bea;col).
night(1..5).
absent(ali,2..4).
absent(bea,3).
absent(bea,4).
absent(col,1).
{ oncall(D,N) : doctor(D) } = 1 :- night(N).
:- oncall(D,N), absent(D,N).
:- oncall(D,N), oncall(D,N+1).
:- doctor(D), #count { N : oncall(D,N) } > 3.
#show oncall/2.
