% Every task needs an owner, but the constraint misspells the predicate.
task(build; release).
{ assigned(T) } :- task(T).
:- task(T), not asigned(T).
