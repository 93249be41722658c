import { asArchive } from '../../harness/archive.js';

const STORE = 'com.arjuna.ats.internal.arjuna.objectstore.VolatileStore';

export default {
  support: ['containers'],
  launch: (jvm, program) => jvm.run(asArchive(program)),
  // Narayana is to write no log and to open no socket.
  jvmOptions: [
    `-DObjectStoreEnvironmentBean.objectStoreType=${STORE}`,
    '-DCoordinatorEnvironmentBean.transactionStatusManagerEnable=false',
    '-DCoreEnvironmentBean.processImplementationClassName=com.arjuna.ats.internal.arjuna.utils.UuidProcessId',
  ],
};
