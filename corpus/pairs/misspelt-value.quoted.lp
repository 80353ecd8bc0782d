% in quotes they are strings
hour("9"; "10").
boat(gull; tern).
1 { sails(B,H) : hour(H) } 1 :- boat(B).
fine :- sails(gull,G), sails(tern,T), G = T+1.
:- not fine.
