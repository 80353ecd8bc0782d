% Three gardeners each grow a different crop.
gardener(ivy;oscar;pam).
crop(beans;kale;leeks).
1 { grows(G,C) : crop(C) } 1 :- gardener(G).
1 { grows(G,C) : gardener(G) } 1 :- crop(C).
% 1. Ivy does not grow kale.
:- grows(Ivy,kale).
% 2. Oscar does not grow beans.
:- grows(Oscar,beans).
% 3. If Pam grows kale, Ivy grows leeks.
:- grows(pam,kale), not grows(ivy,leeks).
#show grows/2.
