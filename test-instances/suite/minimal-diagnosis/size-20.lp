% Written by ../Generate.java.
gene(1..20).
regulates(12,1,-1). regulates(3,1,-1).
regulates(6,2,1). regulates(12,2,1).
regulates(14,3,-1). regulates(18,3,-1).
regulates(20,4,1). regulates(7,4,-1). measured(4,-1).
regulates(15,5,1). regulates(4,5,-1).
regulates(5,6,-1). regulates(10,6,1).
regulates(10,7,-1). regulates(19,7,-1).
regulates(2,8,1). regulates(19,8,1).
regulates(8,9,1). regulates(17,9,-1).
regulates(3,10,-1). regulates(7,10,-1).
regulates(20,11,-1). regulates(7,11,-1).
regulates(8,12,-1). regulates(16,12,-1).
regulates(11,13,1). regulates(18,13,-1).
regulates(19,14,1). regulates(12,14,-1).
regulates(20,15,-1). regulates(19,15,-1).
regulates(19,16,1). regulates(2,16,-1).
regulates(3,17,1). regulates(14,17,-1).
regulates(10,18,-1). regulates(3,18,-1).
regulates(11,19,-1). regulates(5,19,-1). measured(19,-1).
regulates(3,20,-1). regulates(11,20,-1).
