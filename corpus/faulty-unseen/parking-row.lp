% Five cars in a row. Red is between blue and green, green is first, and white is next to black.
car(red;blue;green;white;black).
bay(1..5).
{ park(C,B) : bay(B) } = 1 :- car(C).
:- park(C,B), park(D,B), C != D.
between(X,Y,Z) :- park(X,A), park(Y,B), park(Z,C), B < A, A < C.
:- not between(red,blue,green).
:- not park(green,1).
:- park(white,A), park(black,B), |A-B| != 1.

#show park/2.
