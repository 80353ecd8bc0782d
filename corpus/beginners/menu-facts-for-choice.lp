course(soup; salad; cake).
price(soup,4; salad,5; cake,6).
order(soup; salad; cake).
:- #sum { P,C : order(C), price(C,P) } > 10.
:- not order(_).
