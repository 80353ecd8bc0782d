% Enable the wanted plugins and all that they require.
plugin(chat;video;codec;legacy;sync).
want(chat).
want(sync).
requires(chat,video;video,codec).
requires(sync,legacy).
excludes(codec,legacy).
{ on(P) } :- plugin(P).
:- want(P), not on(P).
:- on(P), requires(P,Q), not on(Q).
:- excludes(P,Q), on(P), on(Q).

#show on/1.
