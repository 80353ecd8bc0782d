% Written by ../Generate.java.
home(4,4).
square(2..4,1).
square(1..4,2).
square(1..4,3).
square(1..4,4).
