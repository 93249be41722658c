export default { namespace: 'javax', jvmOptions: ['--add-opens=java.base/java.lang=ALL-UNNAMED'] };
