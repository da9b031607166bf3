(* ::Package:: *)

(* A made-up result (* with a nested comment *) in the manner of a package. *)
eta = 1/n - 1/(n + 1);

lead = cf (4 S[1, n] - 3 -
   2 eta);
shifted[j_] := S[-2, 1, j + 1]/j^2
next[2] = lead^2 nf + 1/2 z3 shifted[n] + 1.5*^-1 \[Pi]^2
