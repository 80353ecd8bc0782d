% '-' does not mean that an atom is absent
room(1..3). booked(2).
free(R) :- room(R), -booked(R).
1 { take(R) : free(R) } 1.
