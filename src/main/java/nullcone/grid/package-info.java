/** The cells of one cone, the operators along and across its rays, and the threads that share them. */
package nullcone.grid;
