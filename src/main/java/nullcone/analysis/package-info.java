/** What is learnt from runs: convergence, spectra and speed. */
package nullcone.analysis;
