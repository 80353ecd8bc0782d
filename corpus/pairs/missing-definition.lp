% no rule or fact derives town/1; is a file missing?
road(1,2; 2,3).
2 { depot(T) : town(T) } 2.
