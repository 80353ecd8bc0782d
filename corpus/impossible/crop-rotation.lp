% Plan crops so that no family follows itself on a field.
field(east;west;hill).
year(1..3).
family(cabbage,brassica). family(turnip,brassica). family(beans,legume). family(oats,cereal).
last_year(east,cabbage). last_year(west,turnip). last_year(hill,oats).
contract(cabbage,1,2). contract(oats,2,1).
grown(F,C,0) :- last_year(F,C).
{ grown(F,C,Y) : family(C,_) } = 1 :- field(F), year(Y).
:- grown(F,C,Y), grown(F,D,Y+1), family(C,K), family(D,K).
:- contract(C,Y,N), #count { F : grown(F,C,Y) } < N.
#show grown/3.
