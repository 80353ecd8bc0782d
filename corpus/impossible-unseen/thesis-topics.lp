% Give every student a different topic from their wish list.
student(s1;s2;s3;s4).
wish(s1,sat;s1,nlp).
wish(s2,nlp;s2,web).
wish(s3,sat;s3,web).
wish(s4,sat).
1 { gets(S,T) : wish(S,T) } 1 :- student(S).
:- gets(S,T), gets(R,T), S < R.

#show gets/2.
