* A made-up result in the manner of FORM's output.
#-
Symbols N, cf, nf, [d^2/n];
CFunctions S, R, den, theta, delta;

L   lead =

       + theta( - 3 + N)*cf * (
          - 3
          + 2*den( - 2 + N)
          + 4*S(R(1),N)
          )

       + delta( - 2 + N)*cf * (
          + 8/3
          );

Local next = lead^2*nf
* the part with the cubic Casimir
       + [d^2/n]*( 12345678901\
          23456789*z3 - sign(N)*S(R(-2,1),1 + N)*den(N)^2 );
Print +s;
.end
