/**
 * The Java API: {@link nullcone.Simulation} and the two interfaces that it takes. It stays compatible from
 * release to release. The packages below this one are the implementation, and are public only to each other.
 */
package nullcone;
