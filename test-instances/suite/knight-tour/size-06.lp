% Written by ../Generate.java.
home(6,6).
square(1..6,1).
square(1..6,2).
square(1..6,3).
square(2..6,4).
square(1..6,5).
square(1..6,6).
