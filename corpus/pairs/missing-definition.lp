% no rule or fact derives town/1; it may be meant to come from road/2
road(1,2; 2,3).
2 { depot(T) : town(T) } 2.
