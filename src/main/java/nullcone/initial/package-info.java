/** Data for the first cone: stars, pulses and exact solutions. */
package nullcone.initial;
