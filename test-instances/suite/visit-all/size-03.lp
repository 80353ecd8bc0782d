% Written by ../Generate.java.
home(3,3).
square(2..3,1).
square(1..3,2).
square(1..3,3).
moves(6).
