% Written by ../Generate.java.
his(1,1,0). his(1,2,2). his(1,3,1). his(1,4,6). his(1,5,1). his(1,6,3).
his(2,1,0). his(2,2,6). his(2,3,1). his(2,4,6). his(2,5,2). his(2,6,4).
his(3,1,3). his(3,2,6). his(3,3,1). his(3,4,2). his(3,5,5). his(3,6,1).
his(4,1,2). his(4,2,4). his(4,3,6). his(4,4,1). his(4,5,6). his(4,6,4).
his(5,1,1). his(5,2,1). his(5,3,2). his(5,4,1). his(5,5,2). his(5,6,3).
his(6,1,6). his(6,2,4). his(6,3,2). his(6,4,4). his(6,5,6). his(6,6,4).
hers(1,1,0). hers(1,2,0). hers(1,3,2). hers(1,4,2). hers(1,5,2). hers(1,6,5).
hers(2,1,2). hers(2,2,2). hers(2,3,2). hers(2,4,4). hers(2,5,5). hers(2,6,6).
hers(3,1,4). hers(3,2,6). hers(3,3,5). hers(3,4,4). hers(3,5,1). hers(3,6,5).
hers(4,1,1). hers(4,2,2). hers(4,3,6). hers(4,4,2). hers(4,5,6). hers(4,6,4).
hers(5,1,5). hers(5,2,3). hers(5,3,2). hers(5,4,4). hers(5,5,3). hers(5,6,1).
hers(6,1,4). hers(6,2,2). hers(6,3,2). hers(6,4,5). hers(6,5,3). hers(6,6,4).
