% Written by ../Generate.java.
region(1..10).
may(2,3,(equal;inside)).
may(3,4,(equal;inside)).
may(4,5,(equal;inside)).
may(5,8,(equal;inside)).
may(8,10,(equal;inside)).
may(2,10,(around;overlap;apart)).
may(1,8,(equal;around;overlap)).
may(2,7,(around;apart;overlap)).
may(3,6,(overlap;equal;inside)).
may(3,7,(apart;equal;around)).
may(4,7,(equal;around;inside)).
may(5,7,(overlap;apart;equal)).
may(5,9,(overlap;around;apart)).
may(6,7,(equal;around;apart)).
