% Three travellers fly in different months.
traveller(lee;mia;ned).
month(january;february;march).
index(january,1). index(february,2). index(march,3).
1 { flies(T,M) : month(M) } 1 :- traveller(T).
:- flies(T,M), flies(U,M), T != U.
% Lee flies before Mia.
:- flies(lee,A), flies(mia,B), A >= B.
% Ned flies after Mia.
:- flies(ned,A), flies(mia,B), A <= B.
% Lee does not fly in February.
:- flies(lee,february).
#show flies/2.
