% Written by ../Generate.java.
gene(1..10).
regulates(10,1,-1). regulates(3,1,1).
regulates(10,2,1). regulates(8,2,-1). measured(2,-1).
regulates(5,3,-1). regulates(2,3,1). measured(3,-1).
regulates(6,4,-1). regulates(9,4,-1).
regulates(3,5,-1). regulates(10,5,1). measured(5,1).
regulates(2,6,1). regulates(10,6,1).
regulates(6,7,1). regulates(2,7,1). measured(7,-1).
regulates(10,8,-1). regulates(1,8,1).
regulates(5,9,-1). regulates(6,9,-1).
regulates(2,10,1). regulates(9,10,-1).
