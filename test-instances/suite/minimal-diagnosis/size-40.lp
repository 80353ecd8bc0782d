% Written by ../Generate.java.
gene(1..40).
regulates(2,1,1). regulates(15,1,-1).
regulates(5,2,1). regulates(30,2,1).
regulates(22,3,1). regulates(19,3,-1). measured(3,1).
regulates(26,4,-1). regulates(37,4,1).
regulates(32,5,-1). regulates(8,5,-1).
regulates(21,6,-1). regulates(11,6,1).
regulates(40,7,-1). regulates(3,7,1).
regulates(4,8,-1). regulates(5,8,1).
regulates(8,9,-1). regulates(33,9,-1).
regulates(20,10,-1). regulates(12,10,1).
regulates(21,11,1). regulates(6,11,1).
regulates(39,12,-1). regulates(33,12,-1).
regulates(36,13,1). regulates(11,13,1). measured(13,-1).
regulates(16,14,1). regulates(15,14,1).
regulates(6,15,1). regulates(16,15,1).
regulates(3,16,-1). regulates(33,16,-1).
regulates(26,17,1). regulates(12,17,1).
regulates(29,18,1). regulates(13,18,-1).
regulates(28,19,1). regulates(11,19,-1).
regulates(22,20,1). regulates(13,20,-1).
regulates(29,21,-1). regulates(11,21,1).
regulates(31,22,1). regulates(20,22,-1).
regulates(32,23,1). regulates(38,23,-1). measured(23,-1).
regulates(39,24,1). regulates(10,24,1). measured(24,-1).
regulates(3,25,-1). regulates(22,25,1).
regulates(38,26,1). regulates(40,26,-1).
regulates(2,27,1). regulates(26,27,-1).
regulates(40,28,-1). regulates(6,28,1).
regulates(6,29,1). regulates(17,29,-1). measured(29,-1).
regulates(37,30,-1). regulates(14,30,1). measured(30,-1).
regulates(35,31,-1). regulates(40,31,-1).
regulates(11,32,-1). regulates(9,32,1).
regulates(2,33,-1). regulates(18,33,-1).
regulates(32,34,-1). regulates(1,34,-1). measured(34,1).
regulates(22,35,-1). regulates(9,35,-1).
regulates(13,36,1). regulates(37,36,1).
regulates(11,37,1). regulates(22,37,1). measured(37,1).
regulates(17,38,1). regulates(1,38,-1).
regulates(26,39,-1). regulates(13,39,-1). measured(39,-1).
regulates(14,40,1). regulates(21,40,-1). measured(40,-1).
