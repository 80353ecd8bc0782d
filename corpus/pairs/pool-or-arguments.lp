% with commas this is one fact of size/3
size(s,m,l).
1 { wear(S) : size(S) } 1.
