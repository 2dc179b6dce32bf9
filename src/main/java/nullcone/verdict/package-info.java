/** How far a run can be trusted. */
package nullcone.verdict;
