/**
 * The Java API, which starts at {@link nullcone.Simulation}. It stays compatible from release to release. The packages below this
 * one are the implementation, and are public only to each other.
 */
package nullcone;
