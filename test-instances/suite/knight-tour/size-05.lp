% Written by ../Generate.java.
home(5,5).
square(1..5,1).
square(2..5,2).
square(1..5,3).
square(2..5,4).
square(1..5,5).
