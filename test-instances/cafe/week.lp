day(1..3).
shift(morning; evening).
need(1..3,morning,2). need(1..3,evening,1).

staff(ada; ben; cleo; dan).
contract((ada;ben;cleo;dan),3).
dislikes((ada;cleo),morning). dislikes((ben;dan),evening).

away(ada,1..2).
away(ben,2).
away(cleo,3).
