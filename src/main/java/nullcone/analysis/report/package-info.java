/** The HTML page of a run, a convergence study or a sweep. */
package nullcone.analysis.report;
