% Written by ../Generate.java.
region(1..6).
may(1,3,(equal;inside)).
may(3,4,(equal;inside)).
may(4,6,(equal;inside)).
may(1,6,(around;overlap;apart)).
may(1,5,(inside;overlap;equal)).
may(2,4,(around;overlap;inside)).
may(2,5,(equal;around;apart)).
may(2,6,(inside;around;equal)).
may(5,6,(apart;overlap;equal)).
