% nothing derives shelve/1; shelf/1 may be meant
jar(fig; jam). shelf(1). shelf(2).
1 { put(J,S) : shelve(S) } 1 :- jar(J).
