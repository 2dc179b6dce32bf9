/** Vector helpers, polynomials, the time integrator and units: nothing here knows the equations. */
package nullcone.numerics;
