/** Einstein's equations as a march along one cone, with one class for each equation. */
package nullcone.gravity;
