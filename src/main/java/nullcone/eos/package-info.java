/** Equations of state. */
package nullcone.eos;
