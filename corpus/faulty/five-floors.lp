% Five tenants live on different floors.
tenant(baker;cooper;fletcher;miller;smith). floor(1..5).
1 { on(T,F) : floor(F) } 1 :- tenant(T).
:- on(T,F), on(U,F), T != U.
% Baker is not at the top, Cooper not at the bottom, Fletcher at neither end.
:- on(baker,5).
:- on(cooper,1).
:- on(fletcher,1), on(fletcher,5).
% Miller lives above Cooper.
:- on(miller,M), on(cooper,C), M < C.
% Neither Smith nor Cooper is adjacent to Fletcher.
:- on(smith,S), on(fletcher,F), |S-F| >= 1.
:- on(cooper,C), on(fletcher,F), |C-F| >= 1.
#show on/2.
